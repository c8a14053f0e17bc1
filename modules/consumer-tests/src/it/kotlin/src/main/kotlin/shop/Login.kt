package shop

import dev.levelled.Secret
import dev.levelled.ToLevelledString

/** Lacks the cure, so the build must warn: of `word`, but not of `hint`, which Kotlin leaves out. */
@ToLevelledString(brief = ["user"])
data class Login(val user: String, @Secret val word: String) {
    @Secret val hint = "pet"
}
