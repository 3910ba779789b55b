#pragma once

#include "poll/controllerpoll.h"

/// Follows a ReadOrder until each task that it needs has made a pass that began after the order.
class ReadJob
{
public:
    ReadJob(int controller, const ControllerPoll &poll, const ReadOrder &order);

    int controller() const { return m_controller; }
    quint64 id() const { return m_id; }
    bool holdsLine() const { return m_holdsLine; }

    /// The task to read next. Only while the job is not done.
    int task() const { return m_needs.first().task; }
    /// Tells the job of any read of its controller, its own or a routine one.
    void onRead(const ControllerPoll &poll, int task, bool hasAdvanced, bool wasHeard);
    bool isDone() const { return m_needs.isEmpty(); }
    bool succeeded() const { return m_succeeded; }

private:
    struct Need
    {
        int task = 0;
        quint64 pass = 0;
        int failures = 0;
    };

    int m_controller;
    quint64 m_id;
    bool m_holdsLine;
    int m_attempts;
    QList<Need> m_needs;
    int m_silences = 0;
    bool m_succeeded = true;
};
