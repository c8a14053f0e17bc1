plugins {
    application
}

dependencies {
    implementation(platform("dev.levelled:levelled-bom:@project.version@"))
    implementation("dev.levelled:level-logback")
    annotationProcessor("dev.levelled:level-tostring:@project.version@")
}

tasks.withType<JavaCompile> {
    options.compilerArgs.add("-Alevelled.packages=shop.web")
    options.compilerArgs.add("-Alevelled.toString=replace")
}

dependencies {
    implementation("ch.qos.logback:logback-classic:@logback.version@")
    compileOnly("org.projectlombok:lombok:@lombok.version@")
    annotationProcessor("org.projectlombok:lombok:@lombok.version@")
}

tasks.compileJava {
    options.compilerArgs.add("-Werror")
}

sourceSets.main {
    resources.srcDir("../../logback/src/main/resources")
}

application {
    mainClass = "shop.App"
}
