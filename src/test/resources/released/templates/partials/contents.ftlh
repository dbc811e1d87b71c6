<#-- The outline on narrow screens. -->
<nav class="contents" aria-label="${t.contents}">
<details><summary>${t.outline}</summary>
<@ui.headings page.outline 2/>
</details>
</nav>
