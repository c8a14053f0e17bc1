pluginManagement {
    repositories {
        mavenCentral()
    }
    // Both Kotlin plugins are in this one jar, so the build needs no plugin portal.
    resolutionStrategy.eachPlugin {
        if (requested.id.namespace == "org.jetbrains.kotlin") {
            useModule("org.jetbrains.kotlin:kotlin-gradle-plugin:${requested.version}")
        }
    }
}

dependencyResolutionManagement {
    repositories {
        exclusiveContent {
            forRepository { maven(rootDir.resolve("../../repository")) }
            filter { includeGroup("dev.levelled") }
        }
        mavenCentral()
    }
}

rootProject.name = "consumers"

include("java", "kotlin")
