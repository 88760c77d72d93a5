# What an MS makes of a reject cause, where that depends on its version or its configuration.
version: 1

pics:
  cause-14:
    default-if: version >= 3.7.0 and (release != 4 or version >= 4.2.0)
    about: Knows cause 14, which came with 3.7.0 and 4.2.0.
  cause-15:
    default-if: version >= 3.8.0 and (release != 4 or version >= 4.3.0)
    about: Knows cause 15, which came with 3.8.0 and 4.3.0.
  regional-roaming:
    default-if: version >= 3.12.0 and (release != 4 or version >= 4.7.0) and (release != 5 or version >= 5.4.0)
    about: Has the rules for causes 12, 13 and 15 as they were settled in 3.12.0, 4.7.0 and 5.4.0.
  back-off:
    default-if: version >= 10.3.0
    about: Knows the back-off timers T3246 and T3346, which were both there by 10.3.0.
  t3245: { default: false, about: "Is configured to use T3245, and so does not use T3247." }

pixit:
  shortest-back-off: { type: duration, default: 800s, about: "The least that a random T3246 or T3346 runs: 15 minutes, less a tolerance." }
  longest-back-off: { type: duration, default: 34min, about: "The most that it runs: 30 minutes, and a tolerance." }
  shortest-t3247: { type: duration, default: 26min, about: "The least that T3247 runs: 30 minutes, less a tolerance." }
  longest-t3247: { type: duration, default: 67min, about: "The most that it runs: an hour, and a tolerance." }
