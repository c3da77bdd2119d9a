<#-- The build fails for a dependency whose group has no file in libraries/. -->
<#assign rule = ""?right_pad(80, "=")>
<#assign groups = []>
<#list dependencyMap as entry>
  <#if !groups?seq_contains(entry.getKey().groupId)>
    <#assign groups = groups + [entry.getKey().groupId]>
  </#if>
</#list>
THIRD-PARTY NOTICES

Fernery includes the work of others, named below. These notices and licences
are theirs, and none of them is Fernery's own. A name in [brackets] is that of
a licence whose text follows at the end.

${rule}

This product includes color specifications and designs developed by Cynthia
Brewer (http://colorbrewer.org/). Copyright (c) 2002 Cynthia Brewer, Mark
Harrower, and The Pennsylvania State University. [Apache-2.0]

The Inter typeface. Copyright 2016-2022 The Inter Project Authors
(https://github.com/rsms/inter). [OFL-1.1]

The JetBrains Mono typeface, without its ligatures and renamed Fernery Mono.
Copyright 2020 The JetBrains Mono Project Authors
(https://github.com/JetBrains/JetBrainsMono). [OFL-1.1]
<#list groups?sort as group>

<#include "libraries/${group}.txt" parse=false>
  <#list dependencyMap as entry>
    <#if entry.getKey().groupId == group>
    ${group}:${entry.getKey().artifactId}:${entry.getKey().version}
    </#if>
  </#list>
</#list>
<#list ["Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ControlsFX", "GPL-2.0-with-Classpath-exception", "MIT", "OFL-1.1"] as license>

${rule}
[${license}]
${rule}

<#include "licenses/${license}.txt" parse=false>
</#list>
