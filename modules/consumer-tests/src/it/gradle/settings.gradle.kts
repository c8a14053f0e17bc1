pluginManagement {
    repositories {
        mavenCentral()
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
