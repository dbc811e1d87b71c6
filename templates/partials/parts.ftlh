<#-- Small pieces that pages share. The layout imports them as "ui". -->

<#-- A name with no page stays text. -->
<#macro link to><#if to.url?has_content><a href="${to.url}">${to.title}</a><#else><span>${to.title}</span></#if></#macro>

<#macro chips links><ul class="chips"><#list links as each><li><@link each/></li></#list></ul></#macro>

<#macro words texts><ul class="chips"><#list texts as text><li><span>${text}</span></li></#list></ul></#macro>

<#macro fact name links><#if links?has_content><dt>${name}</dt><dd><@chips links/></dd></#if></#macro>

<#macro bullets texts><#list texts><ul><#items as text><li class="plain">${text}</li></#items></ul></#list></#macro>

<#macro prose blocks>
<#list blocks as block>
<#if block.text?has_content><p class="plain">${block.text}</p><#else><@bullets block.items/></#if>
</#list>
</#macro>

<#macro remarks notes>
<#list notes as note>
<section class="remark" data-note="${note.key}">
<h2>${t["note_" + note.key]!note.title}</h2>
<@prose note.body/>
</section>
</#list>
</#macro>

<#macro difficulty level><#if level?has_content><span class="difficulty" data-level="${level}">${t["difficulty_" + level]!level?cap_first}</span></#if></#macro>

<#function name problem>
<#if !problem.title?has_content><#return t("problem_number", problem.number)></#if>
<#return problem.number + problem.number?has_content?then(". ", "") + problem.title>
</#function>

<#macro problemLink problem label=name(problem)><#if problem.url?has_content><a href="${problem.url}">${label}</a><#else><span>${label}</span></#if></#macro>

<#macro problemNames problems><#list problems as problem><@problemLink problem/><#sep>, </#list></#macro>

<#macro status problem label=name(problem)><button class="status needs-js" type="button" data-progress="${problem.id}" data-title="${label}" aria-label="${label}"></button></#macro>

<#macro problems list>
<ul class="problems">
<#list list as problem>
<#local label = name(problem)>
<li data-problem="${problem.id}"><@status problem label/><@problemLink problem label/> <@difficulty problem.difficulty/></li>
</#list>
</ul>
</#macro>

<#macro problemSection title list>
<#if list?has_content>
<h2>${title}</h2>
<@problems list/>
</#if>
</#macro>

<#macro meter ids>
<#if ids?has_content>
<div class="meter needs-js" data-meter="${ids?join(" ")}"><progress max="${ids?size}" value="0" aria-label="${t.progress}"></progress><span data-meter-text></span></div>
</#if>
</#macro>

<#macro transfer>
<div class="transfer needs-js">
<p>${t.progress_about}</p>
<button class="button" type="button" data-progress-export>${t.export}</button>
<button class="button" type="button" data-progress-import>${t.import}</button>
<input type="file" accept=".json,application/json" data-progress-file hidden>
<p data-progress-message role="status"></p>
</div>
</#macro>

<#macro headings entries levels>
<ul>
<#list entries as entry>
<li><a href="#${entry.id}">${entry.title}</a><#if levels gt 1 && entry.children?has_content><@headings entry.children levels - 1/></#if></li>
</#list>
</ul>
</#macro>

<#macro search closable>
<form class="search-form" data-search role="search" action="${site.search}">
<input type="search" name="q" data-search-input placeholder="${t.search_hint}" aria-label="${t.search}" autocomplete="off" spellcheck="false">
<#if closable><button class="tool close" type="button" data-search-close aria-label="${t.close}"></button></#if>
</form>
<p class="search-status" data-search-status role="status"></p>
<ol class="results" data-search-results></ol>
</#macro>

<#macro title>
<h1>${page.title}</h1>
<#if page.description?has_content><p class="lead">${page.description}</p></#if>
</#macro>

<#-- The top level of the navigation, as cards. -->
<#macro doors>
<ul class="cards">
<#list page.navigation as item>
<#if item.url != page.url>
<li><a class="card-title" href="${item.url}">${item.title}</a><#list site.sections as section><#if section.url == item.url><p>${t[section.key + "_about"]}</p></#if></#list></li>
</#if>
</#list>
</ul>
</#macro>
