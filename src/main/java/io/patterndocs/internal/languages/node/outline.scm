; What a JavaScript or TypeScript fence defines and uses. Role.java explains the captures.
[(program (_) @statement) (class_body (_) @statement) (statement_block (_) @statement)]
[(lexical_declaration) (variable_declaration)] @variable
(export_statement) @variable
(import_statement) @import
((program [(import_statement) (lexical_declaration) (variable_declaration)] @node_import)
 (#match? @node_import "^\\w+( type)?[\\s{]+((List|Tree)Node[\\s,}]*)+(from\\b|=\\s*require\\()"))
[(import_clause (identifier) @binding) (namespace_import (_) @binding) (import_specifier (_) @binding .)]

(class_declaration name: (_) @name) @class
(class_heritage) @base
[(function_declaration name: (_) @name) (generator_function_declaration name: (_) @name)
 (variable_declarator name: (identifier) @name value: [(arrow_function) (function_expression)])
 (assignment_expression left: (identifier) @name right: [(arrow_function) (function_expression)])
 (export_statement value: [(arrow_function) (function_expression)])] @function
(class_body (method_definition name: (_) @name) @function)
((method_definition name: (_) @constructor) (#match? @constructor "^constructor$"))
((assignment_expression
  left: (member_expression object: (member_expression object: (_) @owner property: (_) @_prototype) property: (_) @name)
  right: [(arrow_function) (function_expression)]) @function (#match? @_prototype "^prototype$"))
((assignment_expression left: (member_expression object: (_) @_to property: (_) @name)
  right: [(arrow_function) (function_expression)]) @function (#match? @_to "^(module\\.)?exports$"))
((assignment_expression left: (_) @_to right: [(arrow_function) (function_expression name: (_)? @name)] @function)
 (#match? @_to "^module\\.exports$"))
((assignment_expression left: (_) @_to right: (object
  [(method_definition name: (_) @name) (pair key: (_) @name value: [(arrow_function) (function_expression)])] @function))
 (#match? @_to "^module\\.exports$"))
(statement_block) @body
(arrow_function body: (_) @body)
(formal_parameters (_) @parameter)
(arrow_function parameter: (_) @parameter @binding)
(rest_pattern (_) @binding) @rest

[(identifier) (shorthand_property_identifier)] @reference
(member_expression object: (this) property: (_) @reference)
[(variable_declarator name: (identifier) @binding) (array_pattern (identifier) @binding)
 (shorthand_property_identifier_pattern) @binding (for_in_statement left: (identifier) @binding)]
(call_expression arguments: (arguments) @arguments)

(comment) @comment
[(string) (template_string) (regex)] @string
(throw_statement) @placeholder
((call_expression function: (_) @assert) (#match? @assert "^(console\\.)?assert\\b"))
((string) @assert (#match? @assert "^.(node:)?assert(/strict)?.$"))
((program (if_statement condition: (_) @guard)) (#match? @guard "require\\.main"))
[(object (method_definition) @lambda) (pair value: [(arrow_function) (function_expression)] @lambda)
 (variable_declarator value: [(class) @lambda (call_expression arguments: (arguments . [(function_expression) (arrow_function)] @lambda))])]
((catch_clause) @unwatched (#match? @unwatched "(?s)^(?!.*\\b(throw|exit\\w*|assert)\\b)"))
((call_expression function: (member_expression property: (_) @_catch) arguments: (_) @unwatched)
 (#match? @_catch "^catch$") (#match? @unwatched "(?s)^(?!.*\\b(throw|exit\\w*|assert)\\b)"))
