<namespace>
  <id>spate-namespace</id>
  <prefix>spate</prefix>
  <uri>urn:spate</uri>
</namespace>
