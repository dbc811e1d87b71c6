<#-- The frame of every page. The variables are listed in the manual, under Theming. -->
<#import "partials/parts.ftlh" as ui>
<!doctype html>
<html lang="${page.language}" data-root="${root}" data-site="${site.id}" data-page="${page.kind}"<#if site.offline> data-offline</#if><#if page.math> data-math</#if><#if page.mermaid> data-mermaid</#if>>
<head>
<#include "partials/head.ftlh">
</head>
<body>
<#include "partials/header.ftlh">
<#assign outlined = page.outline?size gt 1 || (page.outline?size == 1 && page.outline[0].children?has_content)>
<#-- These two are not divs, so that a stray closing div tag in a page cannot end them. -->
<site-shell class="shell<#if outlined> outlined</#if>">
<#include "partials/sidebar.ftlh">
<site-page class="page">
<#include "partials/breadcrumbs.ftlh">
<#if outlined><#include "partials/contents.ftlh"></#if>
<main id="theme:main" tabindex="-1">
<#include "pages/${page.kind}.ftlh">
</main>
<#if (page.kind == "guide" || page.kind == "article") && view.pattern??><#include "partials/pattern-links.ftlh"></#if>
<#include "partials/footer.ftlh">
</site-page>
<#if outlined><#include "partials/outline.ftlh"></#if>
</site-shell>
<#if page.kind != "search">
<dialog class="search-dialog" data-search-dialog aria-label="${t.search}">
<@ui.search closable=true/>
</dialog>
</#if>
<div class="visually-hidden" data-announce role="status"></div>
</body>
</html>
