package io.patterndocs.internal.syntax;

/**
 * The capture names that a language's query can use, in lower case. Captures are related by position: a function's name
 * is the first {@code name} inside it.
 */
enum Role {
    /** A statement, or a member of a class. A definition's range is that of the innermost statement around it. */
    STATEMENT,
    /** A statement that does nothing when it runs, and defines no function or class. */
    INERT,
    CLASS,
    FUNCTION,
    /** A top-level statement whose bindings a later fence may use: variables, type aliases or macros. */
    VARIABLE,
    IMPORT,
    /** An import that brings in only the author's own ListNode or TreeNode. A solution gets the supplied ones instead. */
    NODE_IMPORT,
    /** A namespace. */
    SCOPE,
    NAME,
    /** The name of a constructor, where that is not the name of its class. */
    CONSTRUCTOR,
    /** The class of a method that is written outside it. */
    OWNER,
    /** A block of methods for a class that is declared elsewhere. Its first {@code owner} names that class. */
    EXTENSION,
    /** An annotation that the grammar puts before a definition, and not inside it. */
    ATTRIBUTE,
    /** The classes that a class inherits from. */
    BASE,
    /** The body of any function. What is defined in it is local. */
    BODY,
    PARAMETER,
    /** Several parameters that share one type, as in {@code a, b int}. */
    GROUP,
    /** A parameter that may be left out. */
    OPTIONAL,
    /** A parameter that takes all further arguments. */
    REST,
    /** An implicit parameter, such as {@code self}. */
    RECEIVER,
    /** The point after which parameters can only be passed by name. */
    KEYWORDS,
    /** A parameter's type. Without this capture, the type is the parameter's text less its name. */
    TYPE,
    RESULT,
    /** A word in a function's head that makes it private. */
    PRIVATE,
    /** The start of a private section, such as {@code private:}. */
    CLOSED,
    /** The start of a public section, such as {@code public:}. */
    OPEN,
    /** Any identifier. It is a use of its name unless it is also a name, a binding or a member. */
    REFERENCE,
    /** The name of a variable or a parameter, where it is declared. */
    BINDING,
    /** A variable that a statement changes without declaring it. */
    CHANGED,
    /** A name that a function declares as global. */
    GLOBAL,
    /** A name after the dot of another object. */
    MEMBER,
    /** A call's arguments, with their parentheses. */
    ARGUMENTS,
    COMMENT,
    STRING,
    /** A statement that stands in for a body that is not written. */
    PLACEHOLDER,
    ASSERT,
    // The features of an outline.
    TEST,
    SESSION,
    GUARD,
    UNWATCHED,
    LAMBDA
}
