#pragma once

#include "support/clock.h"

#include <QString>

#include <optional>

/// What a link has learned of its line.
struct Pace
{
    /// One silence is waited out for this long, to tell a slow controller or gateway from none.
    static constexpr Millis firstWait = 2500ms;

    /// How long the slowest controller has lately taken, on top of the frames' time on the wire.
    std::optional<Millis> replyTime;
    /// The longest that a request is now waited for, on top of that time.
    Millis timeout{};
    /// The learned silence before a request: after its own controller's reply, and after any.
    Millis ownGap{};
    Millis lineGap{};
    /// How long a gateway takes to say that a controller did not answer.
    std::optional<Millis> gatewayTime;
    /// The next silence is waited out, to see whether the gateway ends it.
    bool awaitsGateway = false;

    bool echoes = false;
    /// A gateway's replies carry transaction 0, or unit 0.
    bool dropsTransaction = false;
    bool dropsUnit = false;

    /// For the user. Empty while nothing has been learned.
    QString text() const;
};
