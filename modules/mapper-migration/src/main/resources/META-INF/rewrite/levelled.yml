---
type: specs.openrewrite.org/v1beta/recipe
name: dev.levelled.FromDozer
displayName: Move from Dozer to Levelled
description: >-
  Moves the dependencies, Java code, Spring beans and settings of a Dozer 5, 6 or 7 application to Levelled.
  Mapping files and `map` calls stay as they are. What needs a decision gets a `TODO Levelled` comment.
recipeList:
  - dev.levelled.migration.internal.RenameTypes
  - dev.levelled.migration.internal.MoveMappers
  - dev.levelled.migration.internal.RenameSettings
  - dev.levelled.migration.internal.KeepSlf4j1
  - dev.levelled.migration.internal.ReplaceDependencies
---
type: specs.openrewrite.org/v1beta/recipe
name: dev.levelled.migration.internal.RenameTypes
displayName: Give Dozer's types their present names
description: Elsewhere than in code, a name such as `org.dozer.Mapper` may be a bean id, which must stay.
preconditions:
  - org.openrewrite.FindSourceFiles:
      filePattern: "**/*.{java,kt,groovy}"
recipeList:
  - org.openrewrite.java.ChangeMethodName:
      methodPattern: "*..DozerEventListener mappingStarted(..)"
      newMethodName: onMappingStarted
      matchOverrides: true
  - org.openrewrite.java.ChangeMethodName:
      methodPattern: "*..DozerEventListener preWritingDestinationValue(..)"
      newMethodName: onPreWritingDestinationValue
      matchOverrides: true
  - org.openrewrite.java.ChangeMethodName:
      methodPattern: "*..DozerEventListener postWritingDestinationValue(..)"
      newMethodName: onPostWritingDestinationValue
      matchOverrides: true
  - org.openrewrite.java.ChangeMethodName:
      methodPattern: "*..DozerEventListener mappingFinished(..)"
      newMethodName: onMappingFinished
      matchOverrides: true
  - org.openrewrite.java.ChangePackage:
      oldPackageName: org.dozer
      newPackageName: com.github.dozermapper.core
      recursive: true
---
type: specs.openrewrite.org/v1beta/recipe
name: dev.levelled.migration.internal.RenameSettings
displayName: Rename Dozer's settings
description: Covers the keys and values of `dozer.properties`.
recipeList:
  - org.openrewrite.properties.ChangePropertyKey:
      oldPropertyKey: org.dozer.util.DozerClassLoader
      newPropertyKey: dozer.beans.class-loader-bean
      relaxedBinding: false
  - org.openrewrite.properties.ChangePropertyKey:
      oldPropertyKey: org.dozer.util.DozerProxyResolver
      newPropertyKey: dozer.beans.proxy-resolver-bean
      relaxedBinding: false
  - org.openrewrite.properties.ChangePropertyKey:
      oldPropertyKey: dozer.cache.converter.by.dest.type.maxsize
      newPropertyKey: dozer.cache.converter-by-dest-type-maxsize
      relaxedBinding: false
  - org.openrewrite.properties.ChangePropertyKey:
      oldPropertyKey: dozer.cache.super.type.maxsize
      newPropertyKey: dozer.cache.super-type-maxsize
      relaxedBinding: false
  - org.openrewrite.properties.ChangePropertyValue:
      propertyKey: dozer.beans.*
      oldValue: '^org\.dozer\.'
      newValue: com.github.dozermapper.core.
      regex: true
  - org.openrewrite.properties.AddPropertyComment:
      propertyKey: dozer.statistics.enabled
      comment: "TODO Levelled: there are no statistics. Remove this key."
  - org.openrewrite.properties.AddPropertyComment:
      propertyKey: dozer.autoregister.jmx.beans
      comment: "TODO Levelled: there are no JMX beans. Remove this key."
  - org.openrewrite.properties.AddPropertyComment:
      propertyKey: dozer.el.enabled
      comment: "TODO Levelled: variables always work. Remove this key."
---
type: specs.openrewrite.org/v1beta/recipe
name: dev.levelled.migration.internal.ReplaceDependencies
displayName: Replace Dozer's dependencies
description: Covers Maven and Gradle builds.
recipeList:
  - org.openrewrite.maven.ChangeDependencyGroupIdAndArtifactId:
      oldGroupId: net.sf.dozer
      oldArtifactId: dozer
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.maven.ChangeDependencyGroupIdAndArtifactId:
      oldGroupId: net.sf.dozer
      oldArtifactId: dozer-spring
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.maven.ChangeDependencyGroupIdAndArtifactId:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-core
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.maven.ChangeDependencyGroupIdAndArtifactId:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-spring
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.maven.ChangeDependencyGroupIdAndArtifactId:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-spring4
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.maven.ChangeDependencyGroupIdAndArtifactId:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-spring-boot-starter
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.gradle.ChangeDependency:
      oldGroupId: net.sf.dozer
      oldArtifactId: dozer
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.gradle.ChangeDependency:
      oldGroupId: net.sf.dozer
      oldArtifactId: dozer-spring
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.gradle.ChangeDependency:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-core
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.gradle.ChangeDependency:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-spring
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.gradle.ChangeDependency:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-spring4
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
  - org.openrewrite.gradle.ChangeDependency:
      oldGroupId: com.github.dozermapper
      oldArtifactId: dozer-spring-boot-starter
      newGroupId: dev.levelled
      newArtifactId: mapper-converters
      newVersion: 0.3.0
