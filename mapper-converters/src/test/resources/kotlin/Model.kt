package model

data class Job(val id: Long, val name: String, val tags: List<String> = listOf("new"), val retries: Int = 3)

data class AllDefaults(val id: Long = 0, val name: String = "none", val retries: Int = 3)

data class ValBesideVar(val id: Long = 0, var name: String = "none", var retries: Int = 3)

data class NullableDefault(val id: Long, val name: String? = "none")

data class Owned(val id: Long, val owner: String)

data class Counted(val id: Long, val count: Int)

data class Flag(var isActive: Boolean? = null)

data class FixedFlag(val isActive: Boolean?)

@JvmInline value class Key(val value: Long)

data class Keyed(val id: Key, val name: String, val retries: Int = 3)

class Secondary(val id: Long, val name: String) {
  constructor(id: Long, name: String, extra: Int) : this(id + extra, name)

  override fun toString() = "Secondary(id=$id, name=$name)"
}

sealed class State {
  data object On : State()

  data class Off(val why: String = "unknown") : State()
}

data class Switch(var state: State = State.On, val history: List<State> = listOf(State.On, State.Off("night")))

// With more than 32 parameters, the bits that ask for defaults take a second argument.
data class Wide(
    val p1: Int = 1, val p2: Int = 2, val p3: Int = 3, val p4: Int = 4, val p5: Int = 5, val p6: Int = 6,
    val p7: Int = 7, val p8: Int = 8, val p9: Int = 9, val p10: Int = 10, val p11: Int = 11, val p12: Int = 12,
    val p13: Int = 13, val p14: Int = 14, val p15: Int = 15, val p16: Int = 16, val p17: Int = 17, val p18: Int = 18,
    val p19: Int = 19, val p20: Int = 20, val p21: Int = 21, val p22: Int = 22, val p23: Int = 23, val p24: Int = 24,
    val p25: Int = 25, val p26: Int = 26, val p27: Int = 27, val p28: Int = 28, val p29: Int = 29, val p30: Int = 30,
    val p31: Int = 31, val p32: Int = 32,
    val id: Long = 0, val retries: Int = 3,
)
