#include "horn.h"

#include "tones.h"

#include <QApplication>
#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>

class Speaker : public QObject
{
public:
    static bool exists() { return !QMediaDevices::defaultAudioOutput().isNull(); }

    // A new sink for every round follows a loudspeaker that is plugged in or pulled out.
    bool play(const QByteArray &samples)
    {
        stop();
        if (!exists())
            return false;
        QAudioFormat format;
        format.setSampleRate(Tones::samplesPerSecond);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        m_sink = std::make_unique<QAudioSink>(format);
        auto *source = new QBuffer(m_sink.get());
        source->setData(samples);
        source->open(QIODevice::ReadOnly);
        m_sink->start(source);
        return m_sink->state() != QAudio::StoppedState;
    }

    void stop() { m_sink.reset(); }

private:
    std::unique_ptr<QAudioSink> m_sink;
};

Horn::Horn()
    : m_speaker(new Speaker)
{
    connect(&m_repeatTimer, &QTimer::timeout, this,
            [this] { play(m_sounding.value_or(AlarmClass::Fault)); });
    m_speaker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_speaker, &QObject::deleteLater);
    QMetaObject::invokeMethod(m_speaker, [this] {
        QMetaObject::invokeMethod(this,
                                  [this, exists = Speaker::exists()] { m_isAudible = exists; });
    });
    m_thread.setObjectName("horn");
    m_thread.start();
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
    if (alarmClass) {
        m_repeatTimer.start(Tones::period(*alarmClass));
        play(*alarmClass);
    } else {
        m_repeatTimer.stop();
        QMetaObject::invokeMethod(m_speaker, [this] { m_speaker->stop(); });
    }
}

void Horn::test()
{
    if (!m_sounding)
        play(AlarmClass::Shutdown);
}

void Horn::play(AlarmClass alarmClass)
{
    QMetaObject::invokeMethod(m_speaker, [this, alarmClass] {
        const bool isAudible = m_speaker->play(Tones::samples(alarmClass));
        QMetaObject::invokeMethod(this, [this, alarmClass, isAudible] {
            m_isAudible = isAudible;
            if (!isAudible)
                QApplication::beep();
            emit played(alarmClass);
        });
    });
}
