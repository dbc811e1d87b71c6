; What JavaScript's grammar names otherwise than TypeScript's.
(field_definition property: (_) @name value: [(arrow_function) (function_expression)]) @function
(formal_parameters (identifier) @binding)
(assignment_pattern left: (identifier) @binding) @optional
