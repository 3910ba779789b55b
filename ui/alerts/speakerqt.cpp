#include "ui/alerts/speaker.h"

#ifndef Q_OS_LINUX

#include "support/tr.h"
#include "ui/alerts/tones.h"

#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>

namespace {

class QtSpeaker final : public Speaker
{
public:
    QString problem() override
    {
        return QMediaDevices::defaultAudioOutput().isNull() ? Tr::tr("No loudspeaker is connected.")
                                                            : QString();
    }

    // A new sink for every round follows a loudspeaker that is plugged in or pulled out.
    QString play(const QByteArray &samples) override
    {
        stop();
        if (QString text = problem(); !text.isEmpty())
            return text;
        QAudioFormat format;
        format.setSampleRate(Tones::samplesPerSecond);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        m_sink = std::make_unique<QAudioSink>(format);
        auto *source = new QBuffer(m_sink.get());
        source->setData(samples);
        source->open(QIODevice::ReadOnly);
        m_sink->start(source);
        return m_sink->state() == QAudio::StoppedState ? Tr::tr("The audio device does not play.")
                                                       : QString();
    }

    void stop() override { m_sink.reset(); }

private:
    std::unique_ptr<QAudioSink> m_sink;
};

} // namespace

std::unique_ptr<Speaker> Speaker::create()
{
    return std::make_unique<QtSpeaker>();
}

#endif
