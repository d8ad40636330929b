<workspace>
  <id>spate-workspace</id>
  <name>spate</name>
</workspace>
