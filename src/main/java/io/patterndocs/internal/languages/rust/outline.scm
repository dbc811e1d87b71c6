; What a Rust fence defines and uses. Role.java explains the captures.
[(source_file (_) @statement) (declaration_list (_) @statement)]
[(const_item name: (_) @binding) (static_item name: (_) @binding) (type_item name: (_) @binding)
 (macro_definition name: (_) @binding)] @variable @inert
[(attribute_item) (inner_attribute_item) (extern_crate_declaration) (foreign_mod_item) (use_declaration)
 (function_item) (struct_item) (enum_item) (union_item) (trait_item) (impl_item) (mod_item)] @inert
(source_file (use_declaration) @import)
(attribute_item) @attribute
(mod_item name: (_) @name body: (_)) @scope

[(struct_item name: (_) @name) (enum_item name: (_) @name) (union_item name: (_) @name) (trait_item name: (_) @name)] @class
(impl_item type: [(type_identifier) @owner (generic_type type: (type_identifier) @owner)]) @extension
(function_item name: (_) @name body: (_) @body) @function
(function_item return_type: (_) @result)
((function_item name: (_) @constructor) (#match? @constructor "^new$"))
(closure_expression body: (_) @body)
(function_item parameters: (parameters (parameter pattern: (_) @parameter type: (_) @type) @group))
; A trait's methods and the tests are local: they are never solutions, and several may share a name.
[(impl_item trait: (_) body: (_) @body) (trait_item body: (_) @body)]
(((attribute_item) @_test . (mod_item body: (declaration_list (_) @body))) (#match? @_test "^#\\[cfg\\(test"))
(((attribute_item) @_test . (function_item) @body) (#match? @_test "^#\\[(test|cfg\\(test)"))

[(identifier) (type_identifier)] @reference
(field_expression value: (self) field: (_) @reference)
((scoped_identifier path: (_) @_from name: (_) @member) (#match? @_from "^(?!Self$|Solution$)"))
[(parameter pattern: (identifier) @binding) (let_declaration pattern: (identifier) @binding)
 (for_expression pattern: (identifier) @binding) (tuple_pattern (identifier) @binding)
 (closure_parameters (identifier) @binding)]
(call_expression arguments: (_) @arguments)
(token_tree (identifier) . (token_tree) @arguments)

[(line_comment) (block_comment)] @comment
[(string_literal) (raw_string_literal) (char_literal)] @string
((macro_invocation macro: (_) @_macro) @placeholder (#match? @_macro "^(todo|unimplemented|panic)$"))
((macro_invocation macro: (_) @assert) (#match? @assert "^(debug_)?assert(_eq|_ne)?$"))
