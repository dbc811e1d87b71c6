<#-- On a problem's page: what it asks, its examples and its constraints. -->
<#list view.statement.text>
<div class="statement"><#items as html>${html?no_esc}</#items></div>
</#list>
<#list view.statement.examples>
<h2 id="examples">${t("examples", view.statement.examples?size)}</h2>
<#items as example>
<dl class="worked-example">
<dt>${t.input}</dt><dd><samp>${example.input}</samp></dd>
<dt>${t.output}</dt><dd><samp>${example.output}</samp></dd>
<#if example.explanation?has_content><dt>${t.explanation}</dt><dd>${example.explanation?no_esc}</dd></#if>
</dl>
</#items>
<#if view.statement.answers != "exact"><p class="quiet">${t["answers_" + view.statement.answers?replace("-", "_")]}</p></#if>
</#list>
<#list view.statement.constraints>
<h2 id="constraints">${t.constraints}</h2>
<ul class="constraints"><#items as html><li>${html?no_esc}</li></#items></ul>
</#list>
<#list view.statement.followUps>
<h2 id="follow-up">${t.follow_up}</h2>
<#items as html>${html?no_esc}</#items>
</#list>
