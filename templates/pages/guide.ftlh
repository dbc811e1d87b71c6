<#include "article.ftlh">
