#include "ui/alerts/speaker.h"

// Qt Multimedia tries only once to reach a sound server that has gone, and cannot tell a
// loudspeaker from a dummy or muted one. PipeWire speaks this protocol too.
#ifdef Q_OS_LINUX

#include "support/tr.h"
#include "ui/alerts/tones.h"

#include <QDeadlineTimer>

#include <pulse/pulseaudio.h>

#include <functional>

namespace {

/// One connection to the sound server. What it plays ends with it.
class PulseConnection
{
public:
    PulseConnection()
    {
        if (m_context
            && pa_context_connect(m_context.get(), nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) >= 0)
            m_isReady = runUntil(
                [this] { return pa_context_get_state(m_context.get()) == PA_CONTEXT_READY; });
    }

    QString problem()
    {
        const auto onSink = [](pa_context *, const pa_sink_info *sink, int, void *data) {
            auto &verdict = static_cast<PulseConnection *>(data)->m_verdict;
            verdict = verdict.value_or(problemOfSink(sink));
        };
        if (pa_operation *query = m_isReady ? pa_context_get_sink_info_by_name(
                                                  m_context.get(), "@DEFAULT_SINK@", onSink, this)
                                            : nullptr) {
            runUntil([this] { return m_verdict.has_value(); });
            pa_operation_unref(query);
        }
        return m_verdict.value_or(Tr::tr("The sound server does not answer."));
    }

    /// The server is given the whole round, and plays it with no more help.
    bool play(const QByteArray &samples)
    {
        constexpr auto serversChoice = uint32_t(-1);
        constexpr uint32_t latencyBytes = Tones::samplesPerSecond / 10 * sizeof(qint16);
        const pa_sample_spec format{PA_SAMPLE_S16NE, Tones::samplesPerSecond, 1};
        const pa_buffer_attr buffer{serversChoice, latencyBytes, serversChoice, serversChoice,
                                    serversChoice};
        m_stream.reset(
            pa_stream_new(m_context.get(), qUtf8Printable(Tr::tr("Horn")), &format, nullptr));
        pa_stream *stream = m_stream.get();
        return stream
               && pa_stream_connect_playback(stream, nullptr, &buffer, PA_STREAM_START_UNMUTED,
                                             nullptr, nullptr)
                      >= 0
               && runUntil([stream] { return pa_stream_get_state(stream) != PA_STREAM_CREATING; })
               && pa_stream_write(stream, samples.constData(), size_t(samples.size()), nullptr, 0,
                                  PA_SEEK_RELATIVE)
                      >= 0
               && runUntil([this] { return pa_context_is_pending(m_context.get()) == 0; });
    }

private:
    static QString problemOfSink(const pa_sink_info *sink)
    {
        // What PulseAudio and PipeWire put in the place of a missing sound card.
        if (!sink || qstrcmp(sink->name, "auto_null") == 0)
            return Tr::tr("No loudspeaker is connected.");
        if (sink->mute != 0 || pa_cvolume_max(&sink->volume) == PA_VOLUME_MUTED)
            return Tr::tr("The sound is muted, or its volume is at zero.");
        return {};
    }

    static void hangUp(pa_context *context)
    {
        pa_context_disconnect(context);
        pa_context_unref(context);
    }

    bool runUntil(const std::function<bool()> &isDone)
    {
        constexpr int sliceMicroseconds = 20000;
        while (!isDone()) {
            if (m_deadline.hasExpired()
                || !PA_CONTEXT_IS_GOOD(pa_context_get_state(m_context.get()))
                || pa_mainloop_prepare(m_loop.get(), sliceMicroseconds) < 0
                || pa_mainloop_poll(m_loop.get()) < 0 || pa_mainloop_dispatch(m_loop.get()) < 0)
                return false;
        }
        return true;
    }

    QDeadlineTimer m_deadline{3s};
    bool m_isReady = false;
    std::optional<QString> m_verdict;
    std::unique_ptr<pa_mainloop, decltype(&pa_mainloop_free)> m_loop{pa_mainloop_new(),
                                                                     pa_mainloop_free};
    std::unique_ptr<pa_context, decltype(&hangUp)> m_context{
        m_loop ? pa_context_new(pa_mainloop_get_api(m_loop.get()), "Genset Desk") : nullptr,
        hangUp};
    std::unique_ptr<pa_stream, decltype(&pa_stream_unref)> m_stream{nullptr, pa_stream_unref};
};

class PulseSpeaker final : public Speaker
{
public:
    QString problem() override { return PulseConnection().problem(); }

    QString play(const QByteArray &samples) override
    {
        PulseConnection &connection = m_playing.emplace();
        QString text = connection.problem();
        if (text.isEmpty() && !connection.play(samples))
            text = Tr::tr("The audio device does not play.");
        return text;
    }

    void stop() override { m_playing.reset(); }

private:
    std::optional<PulseConnection> m_playing;
};

} // namespace

std::unique_ptr<Speaker> Speaker::create()
{
    return std::make_unique<PulseSpeaker>();
}

#endif
