<?xml version="1.0" encoding="UTF-8"?>
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>kconfig</role-hint>
      <implementation>io.github.kconfig4j.maven.EditionExtension</implementation>
    </component>
  </components>
</component-set>
