; What a Python fence defines and uses. Role.java explains the captures.
(module (_) @statement)
(block (_) @statement)
(expression_statement . [(string) (ellipsis)] .) @inert @placeholder
(pass_statement) @inert @placeholder
(raise_statement) @placeholder
[(import_statement) (import_from_statement) (future_import_statement)] @import
((module (import_from_statement) @node_import) (#match? @node_import "\\bimport[\\s(]+((List|Tree)Node[\\s,)]*)+$"))

(class_definition name: (_) @name) @class
(class_definition superclasses: (argument_list (_) @base))
(function_definition name: (_) @name body: (_) @body) @function
(function_definition return_type: (_) @result)
((function_definition name: (_) @constructor) (#match? @constructor "^__init__$"))
(assignment left: (identifier) @name right: (lambda)) @function
(lambda body: (_) @body)

(parameters [(identifier) (typed_parameter) (list_splat_pattern)] @parameter)
(lambda_parameters [(identifier) (list_splat_pattern)] @parameter)
[(default_parameter name: (_) @binding) (typed_default_parameter name: (_) @binding)] @parameter @optional
[(parameters (identifier) @binding) (lambda_parameters (identifier) @binding) (typed_parameter (identifier) @binding)]
((parameters . [(identifier) (typed_parameter)] @receiver) (#match? @receiver "^(self|cls)\\b"))
(list_splat_pattern (_) @binding) @rest
[(keyword_separator) (dictionary_splat_pattern)] @keywords
[(typed_parameter type: (_) @type) (typed_default_parameter type: (_) @type)]

(identifier) @reference
((attribute object: (_) @_object attribute: (_) @member) (#match? @_object "^(?!(self|cls|[A-Z]\\w*)$)"))
(keyword_argument name: (_) @member)
[(assignment left: (identifier) @binding) (for_statement left: (identifier) @binding)
 (for_in_clause left: (identifier) @binding) (named_expression name: (_) @binding)
 (pattern_list (identifier) @binding) (tuple_pattern (identifier) @binding) (as_pattern_target (identifier) @binding)]
(augmented_assignment left: (identifier) @changed)
(assignment left: [(attribute object: (identifier) @changed) (subscript value: (identifier) @changed)])
(global_statement (identifier) @global)
(call arguments: (argument_list) @arguments)

(comment) @comment
(string) @string
(assert_statement) @assert
((expression_statement . (string) @session .) (#match? @session "(?m)^[\\s\"']*>>> "))
((comment) @session (#match? @session "#>>>$"))
((module (if_statement condition: (_) @guard)) (#match? @guard "__name__"))
((module [(function_definition) (decorated_definition)] @test)
 (#match? @test "(?s)^(@[^\\n]*\\n)*(async )?def test_\\w*\\((\\)|.*\\bassert\\b)"))
((module (class_definition) @test) (#match? @test "(?s)^class (\\w+\\([\\w.]*TestCase\\)|Test.*def test_)"))
((expression_statement (call function: (attribute attribute: (_) @unwatched))) (#match? @unwatched "^(submit|map)$"))
((except_clause) @unwatched (#match? @unwatched "(?s)^except(\\s*:|[^:]*\\b(AssertionError|(Base)?Exception)\\b)(?!.*\\b(raise|exit)\\b)"))
(assert_statement . (tuple) @unwatched)
((call function: (_) @unwatched) (#match? @unwatched "\\bProcess$"))
((finally_clause) @unwatched (#match? @unwatched "\\bexit\\("))
