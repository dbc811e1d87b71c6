; What TypeScript adds to JavaScript, or names otherwise.
(public_field_definition name: (_) @name value: [(arrow_function) (function_expression)]) @function
(abstract_class_declaration name: (_) @name) @class
(internal_module name: (_) @name) @scope
[(enum_declaration name: (_) @binding) (interface_declaration name: (_) @binding)
 (type_alias_declaration name: (_) @binding)] @variable @inert
[(function_signature) (ambient_declaration)] @inert
((method_definition (accessibility_modifier) @private) (#match? @private "private"))
[(required_parameter pattern: (identifier) @binding) (optional_parameter pattern: (identifier) @binding)]
[(required_parameter value: (_)) (optional_parameter)] @optional
[(required_parameter type: (_) @type) (optional_parameter type: (_) @type)]
[(function_declaration return_type: (_) @result) (method_definition return_type: (_) @result)
 (arrow_function return_type: (_) @result) (function_expression return_type: (_) @result)]
(type_identifier) @reference
