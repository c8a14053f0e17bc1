@file:JvmName("App")

package shop

import org.slf4j.LoggerFactory

private val log = LoggerFactory.getLogger("shop.App")

fun main() {
    val order = Order(7, "4111111111111111", "ring twice")
    log.info("placed {}", order)
    log.debug("placed {}", order)
    log.info("placed $order")
    log.trace("signed in {}", Login("ada", "hunter2"))
}
