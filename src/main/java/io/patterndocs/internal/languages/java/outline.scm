; What a Java fence defines and uses. Role.java explains the captures.
[(program (_) @statement) (class_body (_) @statement) (interface_body (_) @statement)
 (enum_body_declarations (_) @statement) (block (_) @statement)]
[(package_declaration) (local_variable_declaration) (method_declaration)] @inert
(import_declaration) @import
((import_declaration) @node_import (#match? @node_import "^import\\s+(?!java)[\\w.]+\\.(List|Tree)Node\\s*;"))
(import_declaration (scoped_identifier name: (_) @binding) .)

[(class_declaration name: (_) @name) (record_declaration name: (_) @name) (enum_declaration name: (_) @name)
 (interface_declaration name: (_) @name) (annotation_type_declaration name: (_) @name)] @class
(superclass) @base
(method_declaration type: (_) @result name: (_) @name body: (_) @body) @function
(constructor_declaration name: (_) @name body: (_) @body) @function
[(lambda_expression body: (_) @body) (object_creation_expression (class_body) @body)]
(modifiers "private" @private)
[(formal_parameter name: (_) @binding) (spread_parameter)] @parameter

[(identifier) (type_identifier)] @reference
((method_invocation object: (_) @_object name: (_) @member) (#match? @_object "^(?!this$)"))
(field_access field: (_) @member)
[(variable_declarator name: (_) @binding) (enhanced_for_statement name: (_) @binding)]
(method_invocation arguments: (_) @arguments)

[(line_comment) (block_comment)] @comment
[(string_literal) (character_literal)] @string
(throw_statement) @placeholder
(assert_statement) @assert
((throw_statement) @assert (#match? @assert "AssertionError"))
((expression_statement (method_invocation name: (_) @unwatched)) (#match? @unwatched "^(submit|invokeAll|schedule|(run|supply)Async)$"))
(variable_declarator value: (lambda_expression) @lambda)
((catch_clause) @unwatched (#match? @unwatched "(?s)^[^{]*\\b(Throwable|(Assertion)?Error)\\b(?!.*\\b(throw|exit)\\b)"))
