package shop

import dev.levelled.LevelOfDetail
import dev.levelled.Levelled
import dev.levelled.Secret
import dev.levelled.ToLevelledString

@SuppressWarnings("ToStringNotReplaced")
@ToLevelledString(brief = ["id"], medium = ["card"])
data class Order(val id: Long, @Secret(keepLast = 4) val card: String, val note: String) {
    override fun toString() = Levelled.toString(this, LevelOfDetail.BRIEF)
}
