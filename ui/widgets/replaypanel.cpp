#include "ui/widgets/replaypanel.h"

#include "support/timetext.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QProgressBar>

ReplayPanel::ReplayPanel(Replay &replay)
{
    QLabel *time = createLabel();
    auto *progress = new QProgressBar;
    progress->setAccessibleName(Tr::tr("Replay"));
    QComboBox *speed = createChoice("speed", Tr::tr("Replay"));
    speed->addItem(Tr::tr("Pause"), 0.0);
    // Any faster, and the recorder would take the time between its looks for gaps.
    for (const double factor : {1.0, 2.0, 5.0})
        speed->addItem(QString::number(factor) + " ×", factor);
    speed->setCurrentIndex(speed->findData(replay.speed()));
    auto *layout = new QVBoxLayout(this);
    for (QWidget *widget :
         QList<QWidget *>{createLabel(Tr::tr("Replay"), "subheading"), time, progress, speed})
        layout->addWidget(widget);

    connect(speed, &QComboBox::currentIndexChanged, this,
            [&replay, speed] { replay.setSpeed(speed->currentData().toDouble()); });
    followGensets(this, {}, [&replay, time, progress] {
        time->setText(timeText(replay.utc()));
        progress->setValue(int(100 * std::min(replay.position(), replay.length())
                               / std::max(1ms, replay.length())));
    });
}
