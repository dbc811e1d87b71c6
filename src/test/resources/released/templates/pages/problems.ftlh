<#macro options choices><#list choices as choice><option value="${choice.value}">${choice.title}</option></#list></#macro>
<#macro column key><th scope="col" class="${key}-column" data-sort="${key}"><button class="needs-js" type="button">${t["column_" + key]}</button><noscript>${t["column_" + key]}</noscript></th></#macro>
<@ui.title/>
<@ui.meter view.rows?map(row -> row.problem.id)/>
<form class="filters needs-js" data-explorer-filters>
<label class="query">${t.filter}<input type="search" name="q" placeholder="${t.filter_hint}" autocomplete="off"></label>
<label>${t.sort}<select name="sort"><#list ["id", "title"] + view.filters?map(filter -> filter.name) + ["status"] as key><option value="${key}">${t["column_" + key]}</option></#list></select></label>
<button class="button" type="reset">${t.reset}</button>
<#list view.filters as filter>
<label>${t["column_" + filter.name]}<select name="${filter.name}"><option value="">${t.all}</option>
<#if filter.name == "difficulty">
<#list filter.choices as choice><option value="${choice.value}">${t["difficulty_" + choice.value]!choice.title}</option></#list>
<#elseif filter.featured?has_content && filter.choices?has_content>
<optgroup label="${t.guides}"><@options filter.featured/></optgroup><optgroup label="${t.tags}"><@options filter.choices/></optgroup>
<#else>
<@options filter.featured + filter.choices/>
</#if>
</select></label>
</#list>
<label>${t.column_status}<select name="status"><option value="">${t.all}</option><#list ["solved", "review", "none"] as status><option value="${status}">${t["js.status_" + status]}</option></#list></select></label>
</form>
<p class="quiet" data-explorer-count role="status"></p>
<table class="explorer" data-explorer>
<thead><tr><#list ["status", "id", "title", "difficulty", "pattern", "topic"] as key><@column key/></#list></tr></thead>
<tbody>
<#list view.rows as row>
<#assign problem = row.problem>
<tr data-problem="${problem.id}" data-title="${problem.title}" data-rank="${row.rank}"<#list row.values as value> data-${value.name}="${value.values}"</#list>><td><@ui.status problem/></td><td>${problem.number}</td><td><a href="${problem.url}">${problem.title?has_content?then(problem.title, problem.id)}</a></td><td><@ui.difficulty problem.difficulty/></td><td><#list row.patterns as pattern><@ui.link pattern/><#sep>, </#list></td><td>${row.topics?join(", ")}</td></tr>
</#list>
</tbody>
</table>
<p class="empty" data-explorer-empty hidden>${t.nothing_matches}</p>
<@ui.transfer/>
