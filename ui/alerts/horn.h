#pragma once

#include "point.h"

#include <QThread>
#include <QTimer>

/// Repeats a class's tone until it is told to stop. The sound system is used from a thread of its
/// own, since a sound server can take seconds to answer.
class Horn : public QObject
{
    Q_OBJECT

public:
    Horn();
    ~Horn() override;

    /// Nothing stops it.
    void sound(std::optional<AlarmClass> alarmClass);
    std::optional<AlarmClass> sounding() const { return m_sounding; }
    /// One round, to prove the loudspeaker.
    void test();
    /// False when the last round, or the look at the start, found no audio device.
    bool isAudible() const { return m_isAudible; }

signals:
    void played(AlarmClass alarmClass);

private:
    void play(AlarmClass alarmClass);

    class Speaker *m_speaker;
    QThread m_thread;
    QTimer m_repeatTimer;
    std::optional<AlarmClass> m_sounding;
    bool m_isAudible = true;
};
