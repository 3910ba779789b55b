#include "changewatch.h"

#include "enumkeys.h"

QList<Event> ChangeWatch::observe(const Genset &genset)
{
    QList<Event> events;
    const auto see = [&](const QString &what, EventKind kind, const QString &subject) {
        if (std::exchange(m_last[what], subject) != subject)
            events << Event{kind, genset.id(), subject};
    };
    if (genset.contact() == Contact::Offline) {
        if (std::exchange(m_last["link"], "lost") != "lost")
            events << Event{.kind = EventKind::LinkLost,
                            .genset = genset.id(),
                            .note = genset.contactProblem()};
    } else if (genset.isOnline() && std::exchange(m_last["link"], {}) == "lost") {
        events << Event{EventKind::LinkBack, genset.id()};
    }
    if (const std::optional<bool> isFailed = isMainsFailed(genset))
        see("mains", EventKind::Mains, *isFailed ? "failed" : "normal");
    if (const Mode mode = genset.mode(); mode != Mode::Unknown)
        see("mode", EventKind::Mode, keyOf(mode));
    if (const EngineState state = genset.state(); state != EngineState::Unknown)
        see("state", EventKind::State, keyOf(state));
    // When one poll finds a whole transfer, the opening came first.
    for (const bool isClosed : {false, true}) {
        for (const QString &source : QStringList{"mains", "gen"}) {
            if (const Value breaker = genset.value("breaker." + source);
                breaker.isGood() && breaker.isOn() == isClosed)
                see(source + ".breaker", EventKind::Breaker,
                    source + (isClosed ? ".closed" : ".open"));
        }
    }
    return events;
}

std::optional<bool> isMainsFailed(const Genset &genset)
{
    const Value normal = genset.value("mains.normal");
    if (!normal.isGood())
        return std::nullopt;
    return !normal.isOn() || genset.value("mains.blackout").isOn();
}
