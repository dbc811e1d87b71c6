<p class="actions needs-js">
<button class="button" type="button" data-tree-open>${t.expand}</button>
<button class="button" type="button" data-tree-close>${t.collapse}</button>
</p>
