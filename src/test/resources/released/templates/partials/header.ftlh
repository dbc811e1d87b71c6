<header class="masthead">
<a class="skip" href="#theme:main">${t.skip}</a>
<a class="tool menu" data-menu href="#theme:sidebar" aria-label="${t.menu}"></a>
<a class="brand" href="${page.home}"><img src="${root}assets/theme/favicon.svg" alt="" width="26" height="26"><span>${site.title}</span></a>
<#list site.sections>
<nav class="sections" aria-label="${t.sections}"><#items as section><a href="${section.url}">${t[section.key]}</a></#items></nav>
</#list>
<a class="search-open" data-search-open href="${site.search}"><span>${t.search}</span><kbd class="needs-js" aria-hidden="true">/</kbd></a>
<button class="tool theme needs-js" type="button" data-theme-switch aria-label="${t["js.theme_system"]}"></button>
<#if site.repoUrl?has_content>
<a class="tool repository" href="${site.repoUrl}" aria-label="${t.repository}" title="${t.repository}"></a>
</#if>
</header>
