<#assign description = page.description?has_content?then(page.description, site.description)>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}<#if page.title != site.title> · ${site.title}</#if></title>
<#if description?has_content>
<meta name="description" content="${description}">
<meta property="og:description" content="${description}">
</#if>
<meta property="og:title" content="${page.title}">
<meta property="og:site_name" content="${site.title}">
<meta property="og:type" content="website">
<meta name="generator" content="patterndocs">
<#if page.kind == "404" || page.kind == "search">
<meta name="robots" content="noindex">
</#if>
<#if page.canonical?has_content>
<meta property="og:url" content="${page.canonical}">
<link rel="canonical" href="${page.canonical}">
</#if>
<#list page.versions as version>
<link rel="alternate" hreflang="${version.language}" href="${version.canonical?has_content?then(version.canonical, version.url)}">
</#list>
<#if page.markdown?has_content>
<link rel="alternate" type="text/markdown" href="${page.markdown}">
</#if>
<link rel="icon" type="image/svg+xml" href="${root}assets/theme/favicon.svg">
<script><#include "/assets/js/boot.js" parse=false></script>
<link rel="stylesheet" href="${root}assets/theme/site.css">
<#if page.math>
<link rel="stylesheet" href="${root}assets/theme/katex/katex.min.css">
</#if>
<#list site.styles as style>
<link rel="stylesheet" href="${style}">
</#list>
<script type="application/json" data-strings>${scriptStrings}</script>
<#-- A page with tabs waits for the script, so that it is first painted in the reader's language. -->
<script defer<#if page.tabs> blocking="render"</#if> src="${root}assets/theme/site.js"></script>
<#if page.math>
<script defer src="${root}assets/theme/katex/katex.min.js"></script>
</#if>
<#if page.mermaid>
<script defer src="${root}assets/theme/mermaid/mermaid.min.js"></script>
</#if>
<#list site.scripts as script>
<script defer src="${script}"></script>
</#list>
