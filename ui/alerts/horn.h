#pragma once

#include "profile/point.h"
#include "ui/alerts/speaker.h"

#include <QMap>
#include <QThread>
#include <QTimer>

/// Repeats a class's tone until it is told to stop, and meanwhile keeps checking that it could.
/// The sound system is used from a thread of its own, since a sound server can take seconds to
/// answer.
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
    /// Why the last round was not heard, or the last check says that it would not be.
    const QString &problem() const { return m_problem; }
    bool isAudible() const { return m_problem.isEmpty(); }

signals:
    void played(AlarmClass alarmClass);
    /// After every round and every check.
    void checked();

private:
    /// Plays a round, or without a class only checks.
    void useSpeaker(std::optional<AlarmClass> alarmClass);

    const QByteArray &samplesOf(AlarmClass alarmClass);

    /// These three are for the horn's thread.
    QMap<AlarmClass, QByteArray> m_samples;
    std::unique_ptr<Speaker> m_speaker = Speaker::create();
    QObject m_speakerContext;
    QThread m_thread;
    QTimer m_repeatTimer;
    std::optional<AlarmClass> m_sounding;
    int m_unfinished = 0;
    QString m_problem;
};
