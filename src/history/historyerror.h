#pragma once

#include "support/inputerror.h"

class HistoryError : public InputError
{
public:
    enum class Cause {
        Unavailable, ///< Full, locked or forbidden, which may pass
        Damaged,
        Refused ///< From a newer version or another program, and so left alone
    };

    HistoryError(Cause cause, const QString &message)
        : InputError(message)
        , m_cause(cause)
    {
    }

    Cause cause() const { return m_cause; }

private:
    Cause m_cause;
};
