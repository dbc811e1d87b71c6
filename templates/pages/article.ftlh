<#if view.roadmaps?has_content || view.patterns?has_content><#import "/partials/learning.ftlh" as learning></#if>
<#if view.roadmaps?has_content><@learning.resume view.roadmaps/></#if>
<#if view.draft><p class="eyebrow">${t.draft}</p></#if>
<#if view.tags?has_content><nav class="page-tags" aria-label="${t.tags}"><@ui.chips view.tags/></nav></#if>
<#if !view.titled><h1>${page.title}</h1></#if>
<#if view.markmap>
<div class="tree mind-map" data-tree>
<#include "/partials/tree-tools.ftlh">
${content}
</div>
<#elseif view.practice??>
<#-- The editor goes above the heading that follows the statement, or else at the end. -->
<#assign html = content?markup_string, at = html?index_of(' id="' + view.practice.before + '"')>
<#assign cut = (view.practice.before?has_content && at gte 0)?then(html?last_index_of("<h", at), html?length)>
${html[0..<cut]?no_esc}
<#include "/partials/practice.ftlh">
${html[cut..]?no_esc}
<#else>
${content}
</#if>
<#if view.patterns?has_content>
<section class="needs-js">
<h2>${t.your_progress}</h2>
<@learning.patternCards view.patterns/>
</section>
</#if>
