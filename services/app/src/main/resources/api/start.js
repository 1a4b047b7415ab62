// With no validator, the page calls nothing but this service.
SwaggerUIBundle({url: "/openapi.json", dom_id: "#api", validatorUrl: null, tryItOutEnabled: true, deepLinking: true});
