#pragma once

#include "desk/desk.h"

/// The commands that were sent and not confirmed, each until somebody dismisses it. It outlives the
/// widgets, and the gensets that an edit replaces.
class Outcomes : public QObject
{
    Q_OBJECT

public:
    struct Entry
    {
        QString gensetId;
        CommandResult result;
    };

    explicit Outcomes(const Desk &desk);

    /// Oldest first.
    const QList<Entry> &unconfirmed() const { return m_unconfirmed; }
    void dismissNewest();

signals:
    void changed();

private:
    QList<Entry> m_unconfirmed;
};
