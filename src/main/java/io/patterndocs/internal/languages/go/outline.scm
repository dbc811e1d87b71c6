; What a Go fence defines and uses. Role.java explains the captures.
(source_file (_) @statement)
[(var_declaration) (const_declaration)] @variable @inert
(type_declaration (type_alias name: (_) @binding)) @variable
[(package_clause) (type_declaration)] @inert
(import_declaration) @import

(type_spec name: (_) @name) @class
[(function_declaration name: (_) @name body: (_) @body) (method_declaration name: (_) @name body: (_) @body)] @function
[(function_declaration result: (_) @result) (method_declaration result: (_) @result)]
(func_literal body: (_) @body)
(source_file (var_declaration (var_spec name: (_) @name value: (expression_list (func_literal result: (_)? @result))) @function))
(method_declaration receiver: (parameter_list (parameter_declaration type:
  [(type_identifier) @owner (pointer_type (type_identifier) @owner)
   (generic_type type: (_) @owner) (pointer_type (generic_type type: (_) @owner))])))
((function_declaration name: (_) @constructor result:
  [(type_identifier) @owner (pointer_type (type_identifier) @owner)
   (parameter_list . (_ type: [(type_identifier) @owner (pointer_type (type_identifier) @owner)]))])
 (#match? @constructor "^(Constructor\\d*$|New[A-Z])") (#match? @owner "^(?!ListNode$|TreeNode$)[A-Z]"))
(_ parameters: (parameter_list (parameter_declaration name: (_) @parameter type: (_) @type) @group) body: (_))
(_ parameters: (parameter_list (variadic_parameter_declaration name: (_) @parameter) @type @group) body: (_))

[(identifier) (type_identifier)] @reference
(call_expression function: (selector_expression field: (_) @reference))
[(parameter_declaration name: (_) @binding) (variadic_parameter_declaration name: (_) @binding)
 (var_spec name: (_) @binding) (const_spec name: (_) @binding)
 (short_var_declaration left: (expression_list (identifier) @binding))
 (range_clause left: (expression_list (identifier) @binding))]
(call_expression arguments: (_) @arguments)

(comment) @comment
[(interpreted_string_literal) (raw_string_literal) (rune_literal)] @string
((call_expression function: (identifier) @_called) @placeholder (#match? @_called "^panic$"))
; Go has no assertions. Their place is taken by a panic with a text, under a condition.
((if_statement consequence: (block (expression_statement) @assert)) (#match? @assert "^panic\\((\"|fmt\\.Sprint)"))
