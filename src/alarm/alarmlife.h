#pragma once

#include "support/clock.h"

#include <QStringList>

#include <optional>

enum class AlarmState { Unacknowledged, Cleared, Acknowledged, Shelved, Normal };
const QStringList &enumKeys(AlarmState);
QString textOf(AlarmState state);

/// One alarm's life cycle, after ISA-18.2. It does no I/O and reads no clock. Each input returns
/// whether it changed anything.
struct AlarmLife
{
    /// An alarm that returns this soon is chattering: it is counted on the same row.
    static constexpr Millis chatterTime = 1min;

    bool isActive = false;
    bool needsAcknowledging = false;
    bool isSounding = false;
    /// How often it has come on since its row appeared.
    int count = 0;
    std::optional<Millis> clearedAt;
    std::optional<Millis> shelvedUntil;

    /// `Cleared` is cleared but not acknowledged.
    AlarmState state() const;
    /// Normal, and too long ago to chatter.
    bool isOver(Millis now) const;

    bool raise(Millis now);
    bool clear(Millis now);
    bool silence();
    bool acknowledge();
    bool shelve(Millis until);
    /// An alarm that is still active comes back as a new one.
    bool unshelve();

    bool operator==(const AlarmLife &) const = default;
};
