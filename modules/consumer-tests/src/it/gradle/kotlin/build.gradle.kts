plugins {
    kotlin("jvm") version "@kotlin-gradle.version@"
    kotlin("kapt") version "@kotlin-gradle.version@"
    application
}

dependencies {
    implementation(platform("dev.levelled:levelled-bom:@project.version@"))
    implementation("dev.levelled:level-logback")
    kapt("dev.levelled:level-tostring:@project.version@")
}

kapt {
    arguments { arg("levelled.toString", "replace") }
}

dependencies {
    implementation("ch.qos.logback:logback-classic:@logback.version@")
}

sourceSets.main {
    kotlin.srcDir("../../kotlin/src/main/kotlin")
    resources.srcDir("../../kotlin/src/main/resources")
}

application {
    mainClass = "shop.App"
}
