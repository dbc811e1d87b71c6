; What a C++ fence defines and uses. Role.java explains the captures.
[(translation_unit (_) @statement) (declaration_list (_) @statement) (field_declaration_list (_) @statement)]
[(declaration) (type_definition) (alias_declaration) (preproc_def) (preproc_function_def) (enum_specifier)] @variable @inert
[(preproc_include) (preproc_call) (preproc_if) (preproc_ifdef) (using_declaration) (template_declaration)
 (static_assert_declaration) (class_specifier) (struct_specifier)] @inert
((preproc_include path: (string_literal) @_file) @node_import (#match? @_file "(?i)(node|list|tree)[^/]*$"))
(namespace_definition) @scope
(namespace_identifier) @reference
(namespace_definition name: (_) @name)

[(class_specifier name: (_) @name body: (_)) (struct_specifier name: (_) @name body: (_))] @class
(base_class_clause) @base
((access_specifier) @closed (#match? @closed "^pr"))
((access_specifier) @open (#match? @open "^pu"))
(function_definition body: (_) @body) @function
(function_definition type: (_) @result)
(function_declarator declarator: [(identifier) (field_identifier) (operator_name) (destructor_name)] @name)
(function_declarator declarator: (qualified_identifier scope: (_) @owner name: (_) @name))
(parameter_declaration) @parameter
(optional_parameter_declaration) @parameter @optional
((parameter_declaration) @receiver (#match? @receiver "^void$"))

[(identifier) (type_identifier)] @reference
(field_expression argument: (this) field: (_) @reference)
(qualified_identifier name: (identifier) @member)
[(parameter_declaration declarator: (identifier) @binding) (optional_parameter_declaration declarator: (identifier) @binding)
 (declaration declarator: (identifier) @binding) (init_declarator declarator: (identifier) @binding)
 (pointer_declarator declarator: (identifier) @binding) (array_declarator declarator: (identifier) @binding)
 (reference_declarator (identifier) @binding) (for_range_loop declarator: (identifier) @binding)
 (type_definition declarator: (type_identifier) @binding) (alias_declaration name: (_) @binding)
 (preproc_def name: (_) @binding) (preproc_function_def name: (_) @binding) (enum_specifier name: (_) @binding)
 (field_declaration declarator: (field_identifier) @binding)]
(call_expression arguments: (_) @arguments)

(comment) @comment
[(string_literal) (raw_string_literal) (char_literal)] @string
(throw_statement) @placeholder
((call_expression function: (identifier) @assert) (#match? @assert "^assert$"))
(init_declarator value: (lambda_expression) @lambda)
((preproc_def name: (_) @unwatched) (#match? @unwatched "^NDEBUG$"))
