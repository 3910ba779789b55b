#pragma once

#include "commission/scan.h"

#include <QWidget>

class QLineEdit;

/// What a search cannot find out: the model on the label, a name and the rating.
class GensetForm : public QWidget
{
    Q_OBJECT

public:
    GensetForm(const QList<ProfileFilePtr> &models, bool isOnCan);

    /// The rating stays, since the sets of one line are often alike.
    void begin(const Found &found);
    /// Throws InputError until one is chosen.
    ProfilePtr model() const;
    /// Throws InputError for what is missing or no number.
    void describe(GensetSettings &genset) const;

signals:
    void edited();

private:
    struct RatingField
    {
        QWidget *box;
        QLineEdit *edit;
        std::optional<double> Rating::*member;
        /// The rating is asked for only if the model has this.
        QString pointId;
    };

    QLayout *createRatingRow();
    void showModelsOf(const QString &family);
    void showFields();
    ProfilePtr chosenModel() const;

    QList<ProfilePtr> m_models;
    class QButtonGroup *m_choices;
    class QGridLayout *m_grid = nullptr;
    class QPushButton *m_otherModels;
    QLineEdit *m_name;
    QList<RatingField> m_ratings;
    class QCheckBox *m_isStandby;
};
