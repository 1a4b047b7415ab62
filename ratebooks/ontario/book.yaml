format: 1
name: ontario
title: Ontario private passenger automobiles (illustrative rates)
currency: CAD
