#pragma once

#include "outlets/messages/messenger.h"
#include "outlets/outlet.h"

/// Unlike the other outlets it speaks of followed gensets too: a control room has people on call.
class MessageOutlet final : public Outlet
{
    Q_OBJECT

public:
    explicit MessageOutlet(Station &station)
        : m_messenger(station)
    {
        connect(&m_messenger, &Messenger::warned, this, &Outlet::warned);
    }

    Messenger &messenger() { return m_messenger; }

    QString alarmId() const override { return OwnAlarm::notify; }
    void configure() override { m_messenger.configure(); }
    QString problem() const override { return m_messenger.problem(); }

private:
    Messenger m_messenger;
};
