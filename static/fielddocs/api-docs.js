"use strict";

const viewer = document.getElementById("viewer");
// Without validatorUrl: null, the viewer would send the description's address to swagger.io.
SwaggerUIBundle({ url: viewer.dataset.schema, domNode: viewer, validatorUrl: null, syntaxHighlight: false, defaultModelsExpandDepth: -1 });
