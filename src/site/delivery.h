#pragma once

#include "support/clock.h"
#include "support/tr.h"

/// How the sending of a message ended.
struct Delivery
{
    enum class Result {
        Delivered,
        /// No answer came. Another try may do.
        Unreached,
        /// The service is busy or broken for now.
        Postponed,
        /// The address, the password or the robot is wrong. Another try will not help.
        Misconfigured,
        /// The service will not take this message, but may take others.
        Rejected
    };

    Result result = Result::Delivered;
    /// What the service said, or why it was not reached, with no URL or secret in it.
    QString words;
    /// How long the service has asked us to wait.
    Millis wait{};

    bool isDelivered() const { return result == Result::Delivered; }
    QString text() const
    {
        return (isDelivered() ? Tr::tr("Delivered: %1") : Tr::tr("Not delivered: %1")).arg(words);
    }
};
