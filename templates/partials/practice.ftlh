<#-- The place of the practice editor. Its code and its styles are loaded when the reader opens it. -->
<section class="practice needs-js" id="${view.practice.anchor}" data-practice="${view.practice.address}" data-draft="${view.practice.draft}" aria-labelledby="theme:practice">
<h2 id="theme:practice">${t.practice}</h2>
<p data-practice-closed><button class="button primary" type="button" data-practice-open>${t.practice_open}</button></p>
<#-- A site without problems has no other place from which to export the drafts. -->
<#if !site.sections?filter(section -> section.key == "problems")?has_content><div data-practice-transfer hidden><@ui.transfer/></div></#if>
</section>
