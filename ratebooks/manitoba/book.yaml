format: 1
name: manitoba
title: Manitoba Public Insurance, Basic premiums of vehicles for hire
currency: CAD
