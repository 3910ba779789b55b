#include "ui/alerts/horn.h"

#include "ui/alerts/tones.h"

#include <QApplication>

namespace {

constexpr Millis hornCheckInterval = 5s;

} // namespace

Horn::Horn()
{
    // Rounds must not pile up behind a sound server that hangs.
    connect(&m_repeatTimer, &QTimer::timeout, this, [this] {
        if (m_unfinished == 0)
            useSpeaker(m_sounding);
    });
    m_speakerContext.moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, &m_speakerContext, [this] { m_speaker.reset(); });
    m_thread.setObjectName("horn");
    m_thread.start();
    m_repeatTimer.start(hornCheckInterval);
    useSpeaker(std::nullopt);
}

Horn::~Horn()
{
    m_thread.quit();
    m_thread.wait();
}

void Horn::sound(std::optional<AlarmClass> alarmClass)
{
    if (std::exchange(m_sounding, alarmClass) == alarmClass)
        return;
    m_repeatTimer.start(alarmClass ? Tones::period(*alarmClass) : hornCheckInterval);
    if (alarmClass)
        useSpeaker(alarmClass);
    else
        QMetaObject::invokeMethod(&m_speakerContext, [this] { m_speaker->stop(); });
}

void Horn::test()
{
    if (!m_sounding)
        useSpeaker(AlarmClass::Shutdown);
}

const QByteArray &Horn::samplesOf(AlarmClass alarmClass)
{
    QByteArray &samples = m_samples[alarmClass];
    if (samples.isEmpty())
        samples = Tones::samples(alarmClass);
    return samples;
}

void Horn::useSpeaker(std::optional<AlarmClass> alarmClass)
{
    ++m_unfinished;
    QMetaObject::invokeMethod(&m_speakerContext, [this, alarmClass] {
        const QString problem =
            alarmClass ? m_speaker->play(samplesOf(*alarmClass)) : m_speaker->problem();
        QMetaObject::invokeMethod(this, [this, alarmClass, problem] {
            --m_unfinished;
            m_problem = problem;
            if (alarmClass && !isAudible())
                QApplication::beep();
            if (alarmClass)
                emit played(*alarmClass);
            emit checked();
        });
    });
}
